"""Plans queries over tables that have a schema and a size but no rows: each is one sparse file that is never read."""

from pathlib import Path
from typing import Any

from harness import answer, start_spark


def respond(question: dict[str, Any]) -> list[list[str]]:
    spark = start_spark({"spark.sql.exchange.reuse": "false", "spark.sql.subquery.reuse": "false"})
    plans = []
    for number, suite in enumerate(question["suites"]):
        spark.sql(f"CREATE DATABASE suite{number}")
        spark.sql(f"USE suite{number}")
        for name, table in suite["sources"].items():
            folder = Path(f"suite{number}", name).resolve()
            folder.mkdir(parents=True)
            with open(folder / "data.parquet", "wb") as file:
                file.truncate(table["bytes"])
            schema = ", ".join(f"{column} {facts['type']}" for column, facts in table["columns"].items())
            spark.sql(f"CREATE TABLE {name} ({schema}) USING parquet LOCATION '{folder}'")
        plans.append([spark.sql(query)._jdf.queryExecution().executedPlan().toString() for query in suite["queries"]])
    return plans


answer(respond)
