"""Says for each statement whether Spark's parser takes it for a query, and how many joins it then holds."""

import re
from typing import Any

from harness import answer, start_spark

JOIN_NODE = re.compile(r"^[ :+-]*'?(Join|LateralJoin|AsOfJoin|NearestByJoin)\b", re.MULTILINE)


def count_joins(parser: Any, statement: str) -> int | None:
    try:
        plan = parser.parseQuery(statement)
    except Exception:  # Spark refuses a statement with any of several exceptions.
        return None
    return len(JOIN_NODE.findall(plan.treeString()))


def respond(statements: list[str]) -> list[int | None]:
    spark = start_spark({"spark.sql.join.asofJoin.enabled": "true"})
    parser = spark._jsparkSession.sessionState().sqlParser()
    return [count_joins(parser, statement) for statement in statements]


answer(respond)
