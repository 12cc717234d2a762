- id: joinsight
  name: joinsight
  description: Report wasteful Spark joins, shuffles and settings. Add --fix to args to apply the safe fixes.
  language: node
  entry: joinsight check
  files: (?i)\.(py|ipynb|sql|scala|zpln)$|(^|/)(notebook/[^/]+\.json|spark-defaults\.conf|Sparkcompute\.yml|databricks\.ya?ml)$
  require_serial: true
