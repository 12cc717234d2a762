"""Says how Spark reads the hints of each query, and which joins it then plans."""

import re
from typing import Any

from harness import answer, start_spark
from pyspark.sql import SparkSession


def describe(spark: SparkSession, query: str) -> dict[str, Any]:
    execution = spark.sql(query)._jdf.queryExecution()
    return {
        "hints": re.findall(r"ResolvedHint \(strategy=(\w+)\)", execution.analyzed().treeString()),
        "broadcasts": re.findall(r"BroadcastHashJoin .*Build(Left|Right)", execution.sparkPlan().treeString()),
    }


def respond(queries: list[str]) -> list[dict[str, Any]]:
    spark = start_spark({"spark.sql.autoBroadcastJoinThreshold": "-1"})
    spark.sql("CREATE DATABASE d")
    for table in ["a", "b", "c", "d.a"]:
        spark.sql(f"CREATE TABLE {table} (k INT) USING parquet")
    spark.sql("CREATE TEMP VIEW v AS SELECT * FROM b")
    return [describe(spark, query) for query in queries]


answer(respond)
