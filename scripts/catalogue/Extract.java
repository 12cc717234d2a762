// Starts a local Spark and writes what its settings registry holds as JSON. extract.ts runs it once for each release.
// The registry has no field for a setting's type or limits, so they are found by trying values on its converter.

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.function.LongPredicate;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf$;
import org.apache.spark.internal.config.*;
import org.apache.spark.network.util.ByteUnit;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.internal.SQLConf$;

public class Extract {
  static final String UNDEFINED = "<undefined>";
  static final String NONSENSE = "no such/value";
  /** A string constant of a class file: its tag, its length in two bytes, and its text. */
  static final Pattern KEY_CONSTANT = Pattern.compile("(?s)\\x01\\x00(.)spark\\.");

  public static void main(String[] arguments) throws Exception {
    SparkSession spark = SparkSession.builder().master("local[1]").config("spark.ui.enabled", "false")
        .config("spark.driver.host", "127.0.0.1").config("spark.driver.bindAddress", "127.0.0.1").getOrCreate();
    spark.sparkContext().setLogLevel("ERROR");
    spark.sql("SELECT 1").collect();
    // Spark checks a key only once the class that declares it has loaded, so ask before loading the rest.
    Map<String, Boolean> refused = new HashMap<>();
    for (ConfigEntry<?> entry : registry()) refused.put(entry.key(), refuses(spark, entry.key()));
    Set<String> named = loadDeclarations();

    List<Object> entries = new ArrayList<>();
    for (ConfigEntry<?> entry : registry()) entries.add(describe(entry, refused.get(entry.key())));
    List<Object> deprecated = records(items(SQLConf.deprecatedSQLConfigs().values()), "key", "version", "comment");
    deprecated.addAll(records(items(coreTable("deprecatedConfigs").values()), "key", "version", "deprecationMessage"));
    List<Object> renamed = new ArrayList<>();
    for (Object pair : items(coreTable("allAlternatives").values())) {
      Object old = field(pair, "_2");
      renamed.add(Map.of("key", field(old, "key"), "version", field(old, "version"), "to", field(pair, "_1")));
    }
    List<Object> removed =
        records(items(SQLConf.removedSQLConfigs().values()), "key", "version", "defaultValue", "comment");
    new ObjectMapper().writeValue(new File(arguments[0]), Map.of(
        "entries", entries, "deprecated", deprecated, "renamed", renamed, "removed", removed, "named", named,
        "zones", new TreeSet<>(java.time.ZoneId.getAvailableZoneIds())));
    System.exit(0);
  }

  @SuppressWarnings("unchecked")
  static List<ConfigEntry<?>> registry() throws Exception {
    Object holder = ConfigEntry$.MODULE$;
    try {
      return new ArrayList<>((Collection<ConfigEntry<?>>) holder.getClass().getMethod("listAllEntries").invoke(holder));
    } catch (NoSuchMethodException older) {
      return new ArrayList<>(((Map<String, ConfigEntry<?>>) field(holder, "knownConfigs")).values());
    }
  }

  static boolean refuses(SparkSession spark, String key) {
    try {
      spark.conf().unset(key);
      return false;
    } catch (Exception refusal) {
      return true;
    }
  }

  /** Loads every Scala object that declares settings, and returns every key that any class names. */
  static Set<String> loadDeclarations() throws Exception {
    Set<String> named = new TreeSet<>();
    for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!new File(path).getName().matches("(spark|delta)-.*\\.jar")) continue;
      try (JarFile jar = new JarFile(path)) {
        for (var file : Collections.list(jar.entries())) {
          String name = file.getName();
          if (!name.matches("(org/apache/spark|io/delta)/.*\\.class")) continue;
          String content = new String(jar.getInputStream(file).readAllBytes(), StandardCharsets.ISO_8859_1);
          KEY_CONSTANT.matcher(content).results().forEach(match ->
              named.add(content.substring(match.end(1), match.end(1) + match.group(1).charAt(0))));
          if (name.endsWith("$.class") && content.contains("internal/config/ConfigBuilder")) load(name);
        }
      }
    }
    return named;
  }

  static void load(String file) {
    try {
      Class.forName(file.replace(".class", "").replace('/', '.'));
    } catch (ClassNotFoundException | LinkageError failure) {
      System.err.println("Could not load " + file + ": " + failure);
    }
  }

  /** `refused` is null for an entry that a fresh session has not loaded. */
  static Map<String, Object> describe(ConfigEntry<?> entry, Boolean refused) throws Exception {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("key", entry.key());
    facts.put("doc", entry.doc());
    facts.put("public", entry.isPublic());
    facts.put("since", entry.version());
    facts.put("oldNames", items(entry.alternatives()));
    boolean sql = SQLConf$.MODULE$.containsConfigKey(entry.key());
    String coreScope = Boolean.TRUE.equals(refused) ? "core" : "launch";
    facts.put("scope", SQLConf.isStaticConfigKey(entry.key()) ? "static" : sql ? "session" : coreScope);
    facts.put("unchecked", refused == null);
    if (entry instanceof FallbackConfigEntry<?> follower) facts.put("fallback", follower.fallback().key());
    else if (!defaultOf(entry).equals(UNDEFINED)) facts.put("default", defaultOf(entry));
    facts.put("grammar", new Prober(entry).grammar());
    return facts;
  }

  static String defaultOf(ConfigEntry<?> entry) {
    return Objects.requireNonNullElse(entry.defaultValueString(), UNDEFINED);
  }

  record Prober(ConfigEntry<?> entry) {
    /** The converted value, or the exception that refuses it. */
    Object convert(String text) {
      try {
        Object value = entry.valueConverter().apply(text);
        return value instanceof scala.Some<?> some ? some.get() : value;
      } catch (Throwable refusal) {
        return refusal;
      }
    }

    boolean accepts(String text) {
      return !(convert(text) instanceof Throwable);
    }

    Map<String, Object> grammar() throws Exception {
      List<Object> parts = new ArrayList<>();
      boolean optional = entry instanceof OptionalConfigEntry;
      capture(optional ? ((OptionalConfigEntry<?>) entry).rawValueConverter() : entry.valueConverter(), parts);
      Object sample = List.of(defaultOf(entry), "1", "true", "0.5", "4096", "65536", "1073741824").stream()
          .filter(text -> !text.equals(UNDEFINED)).filter(this::accepts).map(this::convert).findFirst().orElse("");
      if (sample instanceof scala.collection.Iterable) return Map.of("type", "list");
      for (Object part : parts) {
        if (part instanceof ByteUnit unit) {
          return whole(Map.of("type", "bytes", "unit", unit.toBytes(1)), Long.MAX_VALUE);
        }
        if (part instanceof TimeUnit unit) {
          return whole(Map.of("type", "time", "unit", unit.toNanos(1) / 1e6), Long.MAX_VALUE);
        }
      }
      if (sample instanceof Boolean) return Map.of("type", "boolean");
      if (sample instanceof Integer) return whole(Map.of("type", "int"), Integer.MAX_VALUE);
      if (sample instanceof Long) return whole(Map.of("type", "long"), Long.MAX_VALUE);
      if (sample instanceof Double) return fractional();
      return accepts(NONSENSE) ? Map.of("type", "string") : restricted(parts);
    }

    Map<String, Object> whole(Map<String, Object> kind, long limit) {
      Map<String, Object> grammar = new TreeMap<>(kind);
      LongPredicate accepted = value -> accepts(Long.toString(value));
      LongStream powersOfTwo = LongStream.range(9, 63).map(power -> 1L << power);
      long[] tries = LongStream.concat(LongStream.rangeClosed(-30, 300), powersOfTwo).filter(accepted).toArray();
      if (tries.length == 0) return grammar;
      long lowest = tries[0], highest = tries[tries.length - 1];
      if (!accepted.test(-limit)) grammar.put("min", edge(lowest, -limit, accepted));
      if (!accepted.test(limit)) grammar.put("max", edge(highest, limit, accepted));
      long[] holes = LongStream.rangeClosed(lowest, Math.min(highest, 300)).filter(accepted.negate()).toArray();
      if (holes.length > 0 && holes.length <= 2) grammar.put("except", holes);
      return grammar;
    }

    /** Doubles are searched as longs that sort the same way. */
    Map<String, Object> fractional() {
      Map<String, Object> grammar = new TreeMap<>(Map.of("type", "double"));
      LongPredicate accepted = rank -> accepts(Double.toString(unrank(rank)));
      long limit = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
      long[] tries = Arrays.stream(new double[] {-1, 0, 0.001, 0.1, 0.5, 1, 2, 10, 1000})
          .mapToLong(value -> (long) Math.signum(value) * Double.doubleToLongBits(Math.abs(value)))
          .filter(accepted).toArray();
      if (tries.length == 0) return grammar;
      if (!accepted.test(-limit)) grammar.put("min", unrank(edge(tries[0], -limit, accepted)));
      if (!accepted.test(limit)) grammar.put("max", unrank(edge(tries[tries.length - 1], limit, accepted)));
      return grammar;
    }

    /** Text that the converter checks: against a list that it holds, or one that its complaint spells out. */
    Map<String, Object> restricted(List<Object> parts) {
      if (accepts("Asia/Tokyo") && !accepts("Asia/Nowhere")) return Map.of("type", "zone");
      Set<String> choices = new TreeSet<>();
      for (Object part : parts) for (Object member : membersOf(part)) choices.add(member.toString());
      if (choices.isEmpty()) {
        String complaint = String.valueOf(((Throwable) convert(NONSENSE)).getMessage());
        choices.addAll(List.of(complaint.split("[^\\w-]+")));
        choices.removeIf(word -> !word.matches("\\p{Alpha}.*") || !accepts(word));
        if (choices.size() < 2 || accepts("nosuchvalue")) return Map.of("type", "string");
      }
      boolean anyCase = choices.stream().allMatch(word -> accepts(word.toUpperCase()) && accepts(word.toLowerCase()));
      Map<String, String> distinct = new TreeMap<>();
      for (String choice : choices) distinct.putIfAbsent(anyCase ? choice.toLowerCase() : choice, choice);
      return new TreeMap<>(Map.of("type", "choice", "choices", distinct.values(), "anyCase", anyCase,
          "trims", choices.stream().allMatch(choice -> accepts(" " + choice + " "))));
    }
  }

  static double unrank(long rank) {
    return Math.signum(rank) * Double.longBitsToDouble(Math.abs(rank));
  }

  /** The last accepted value on the way from one that is accepted to one that is not. */
  static long edge(long good, long bad, LongPredicate accepted) {
    while (true) {
      long middle = (good & bad) + ((good ^ bad) >> 1);
      if (middle == good || middle == bad) return good;
      if (accepted.test(middle)) good = middle;
      else bad = middle;
    }
  }

  /** Collects what a converter's closures hold: units, sets of allowed values and enumerations. */
  static void capture(Object holder, List<Object> parts) throws Exception {
    if (holder == null || parts.stream().anyMatch(part -> part == holder)) return;
    parts.add(holder);
    boolean wraps = holder.getClass().isSynthetic() || holder instanceof TypedConfigBuilder;
    if (!wraps) return;
    for (Field field : holder.getClass().getDeclaredFields()) {
      if (field.trySetAccessible()) capture(field.get(holder), parts);
    }
  }

  static List<?> membersOf(Object part) {
    if (part instanceof scala.Enumeration enumeration) return items(enumeration.values());
    if (part instanceof scala.collection.Set<?> set) return items(set);
    return part instanceof Class<?> type && type.isEnum() ? List.of(type.getEnumConstants()) : List.of();
  }

  static List<Object> items(scala.collection.Iterable<?> source) {
    List<Object> items = new ArrayList<>();
    for (var iterator = source.iterator(); iterator.hasNext(); ) items.add(iterator.next());
    return items;
  }

  static List<Object> records(List<Object> sources, String... names) throws Exception {
    List<Object> records = new ArrayList<>();
    for (Object source : sources) {
      Map<String, Object> record = new TreeMap<>();
      for (String name : names) record.put(name, field(source, name));
      records.add(record);
    }
    return records;
  }

  static scala.collection.Map<?, ?> coreTable(String name) throws Exception {
    return (scala.collection.Map<?, ?>) field(SparkConf$.MODULE$, name);
  }

  static Object field(Object holder, String name) throws Exception {
    Field field = holder.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(holder);
  }
}
