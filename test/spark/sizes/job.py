"""The job whose event log is imported. Joinsight reads this same text to match the log's joins to it."""

from pyspark.sql import functions as F

spark.conf.set("spark.sql.autoBroadcastJoinThreshold", "-1")
orders = spark.table("shop.orders")
products = spark.table("shop.products")

hot = orders.join(products, "product_id")
hot.collect()

early = orders.where("id < 5000 AND note LIKE 'a%'").withColumnRenamed("id", "order_id")
returns = spark.read.parquet("data/returns").where("day IN (1, 5)")
returned = early.join(returns, early.order_id == returns.id, "left")
returned.collect()

active = spark.read.format("delta").load("data/users").where(F.col("status") == "ACTIVE")
totals = spark.table("shop.payments").groupBy("id").agg(F.sum("amount").alias("total"))
paid = totals.join(F.broadcast(active), "id")
paid.collect()

spark.conf.set("spark.sql.adaptive.advisoryPartitionSizeInBytes", "300k")
spark.conf.set("spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes", "500k")
split = orders.join(products, "product_id", "left")
split.collect()

for key in ["autoBroadcastJoinThreshold", "adaptive.advisoryPartitionSizeInBytes"]:
    spark.conf.unset("spark.sql." + key)
measured = ["hot", "returned", "split"]
