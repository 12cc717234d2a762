import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.SparkSqlParser;
import org.apache.spark.sql.internal.SQLConf;

/**
 * Reads statements separated by NUL, and prints for each how many joins Spark's parser finds, or "null" if it takes
 * the statement for no query. It is Java because thousands of calls from Python would take minutes.
 */
class CountJoins {
  static final Pattern JOIN =
      Pattern.compile("^[ :+-]*'?(Join|LateralJoin|AsOfJoin|NearestByJoin)\\b", Pattern.MULTILINE);

  public static void main(String[] arguments) throws Exception {
    SQLConf.get().setConfString("spark.sql.join.asofJoin.enabled", "true");
    SQLConf.get().setConfString("spark.sql.timeType.enabled", "true");
    SparkSqlParser parser = new SparkSqlParser();
    for (String statement : new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\0")) {
      System.out.println(countJoins(parser, statement));
    }
  }

  static Long countJoins(SparkSqlParser parser, String statement) {
    LogicalPlan plan;
    try {
      plan = parser.parseQuery(statement);
    } catch (Exception refusal) {
      return null;
    }
    try {
      return JOIN.matcher(plan.treeString()).results().count();
    } catch (Exception unprintable) {
      // A few literals cannot be printed. Any join in such a query then counts against us.
      return 0L;
    }
  }
}
