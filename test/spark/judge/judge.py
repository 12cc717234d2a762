"""Builds the judge's tables, runs programs against them, and reports Spark's plans."""

import hashlib
from pathlib import Path
from typing import Any

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F

from harness import answer, start_spark

FIXED_WIDTHS = {"int": 4, "date": 4}


def build_table(spark: SparkSession, table: dict[str, Any]) -> dict[str, Any]:
    """Writes a table and returns its entry for the statistics file."""
    name, columns, buckets = table["name"], table["columns"], table.get("buckets")
    values = [f"CAST({column['value']} AS {column['type']}) AS {column['name']}" for column in columns]
    writer = spark.range(table["rows"], numPartitions=1).selectExpr(*values).write
    if buckets:
        writer = writer.bucketBy(buckets["count"], *buckets["columns"])
    writer.saveAsTable(name)
    distinct = [len(set(values)) for values in zip(*spark.table(name).collect())]
    return {
        "bytes": sum(file.stat().st_size for file in Path("spark-warehouse", name).glob("*.parquet")),
        "rows": table["rows"],
        "format": "parquet",
        "columns": {column["name"]: {"type": column["type"], "distinct": count} for column, count in zip(columns, distinct)},
        **({"buckets": buckets} if buckets else {}),
    }


def measure(frame: DataFrame) -> dict[str, int]:
    widths = [
        F.coalesce(F.length(name), F.lit(0)) if kind == "string" else F.lit(FIXED_WIDTHS.get(kind, 8))
        for name, kind in frame.dtypes
    ]
    rows, size = frame.select(F.count("*"), F.sum(sum(widths[1:], widths[0]))).first()
    return {"rows": rows, "bytes": size or 0}


def plan_text(frame: DataFrame) -> str:
    return frame._jdf.queryExecution().executedPlan().toString()


def run_program(spark: SparkSession, program: dict[str, Any]) -> dict[str, Any]:
    spark.sql("RESET")
    spark.catalog.clearCache()
    # A reused exchange hides the joins below it from the printed plan.
    spark.conf.set("spark.sql.exchange.reuse", "false")
    variables: dict[str, Any] = {"spark": spark}
    exec(program["source"].replace("result.collect()", "pass"), variables)
    result = variables["result"]
    outcome: dict[str, Any] = {"first": plan_text(result)}
    if program.get("run"):
        rows = sorted(map(repr, result.collect()))
        outcome.update(final=plan_text(result), count=len(rows), rows=hashlib.sha1("".join(rows).encode()).hexdigest())
    if "measure" in program:
        outcome["sides"] = {name: measure(variables[name]) for name in program["measure"]}
    return outcome


def respond(question: dict[str, Any]) -> dict[str, Any]:
    # Generated code is slower to compile than these tiny tables are to interpret.
    spark = start_spark({"spark.sql.codegen.wholeStage": "false", "spark.sql.codegen.factoryMode": "NO_CODEGEN"})
    sources = {table["name"]: build_table(spark, table) for table in question["tables"]}
    outcomes = []
    for program in question["programs"]:
        try:
            outcomes.append(run_program(spark, program))
        except Exception as error:  # The test decides what a refusal means.
            outcomes.append({"error": str(error)[:300]})
    return {"sources": sources, "outcomes": outcomes}


answer(respond)
