/** A join that AQE rescues, then one with no sizes and a name that looks like HTML. */
export const TWO_QUERIES = `sales = spark.table("dw.sales")  # joinsight: size=8GB
active = spark.table("dw.customers").filter("active")  # joinsight: size=2MB
sales.join(active, "customer_id").write.saveAsTable("active_sales")

clicks = spark.read.parquet("<img src=x onerror=alert(1)>")
clicks.join(spark.table("calendar"), "day").collect()
# joinsight: table=dw.customers size=12GB
`;

const DIMENSIONS = Object.entries({
  date: '2MB',
  store: '300KB',
  customer: '12GB',
  product: '8MB',
  promotion: '4MB',
  channel: '8KB',
  currency: '12KB',
  shipment: '40GB',
  employee: '6MB',
  carrier: '20KB',
  term: '4KB',
});

/** Twelve tables, two of whose joins shuffle. */
export const STAR = `INSERT OVERWRITE TABLE mart.sales_wide
SELECT *
FROM dw.sales f
${DIMENSIONS.map(([name]) => `JOIN dw.${name} ON f.${name}_id = ${name}.id`).join('\n')};

${[['sales', '800GB'], ...DIMENSIONS].map(([name, size]) => `-- joinsight: table=dw.${name} size=${size}`).join('\n')}
`;
