package dev.fathom.spec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One design parameter: its key, unit, default, allowed values and meaning. */
public final class Parameter<T> {
  private final String key;
  private final String unit;
  private final Class<T> type;
  private final T defaultValue;

  /** Worded on demand, which saves every start some milliseconds. */
  private final Supplier<String> range;

  private final Function<String, T> parser;
  private final Predicate<T> allowed;
  private final String description;

  private Parameter(
      String key,
      String unit,
      Class<T> type,
      T defaultValue,
      Supplier<String> range,
      Function<String, T> parser,
      Predicate<T> allowed,
      String description) {
    this.key = key;
    this.unit = unit;
    this.type = type;
    this.defaultValue = defaultValue;
    this.range = range;
    this.parser = parser;
    this.allowed = allowed;
    this.description = description;
  }

  static Parameter<Integer> integer(
      String key, String unit, int defaultValue, int min, int max, String description) {
    return new Parameter<>(
        key,
        unit,
        Integer.class,
        defaultValue,
        () -> "a whole number from " + min + " to " + max,
        Parameter::parseWhole,
        value -> value >= min && value <= max,
        description);
  }

  static Parameter<Integer> oneOf(
      String key, String unit, int defaultValue, List<Integer> choices, String description) {
    return new Parameter<>(
        key,
        unit,
        Integer.class,
        defaultValue,
        () -> "one of " + listed(choices),
        Parameter::parseWhole,
        choices::contains,
        description);
  }

  static Parameter<Double> real(
      String key, String unit, double defaultValue, double min, double max, String description) {
    return new Parameter<>(
        key,
        unit,
        Double.class,
        defaultValue,
        () -> "a number from " + plain(min) + " to " + plain(max),
        text -> new BigDecimal(text).doubleValue(),
        value -> value >= min && value <= max,
        description);
  }

  /** A choice among words, of which the first is the default. */
  static Parameter<String> choice(String key, List<String> choices, String description) {
    return new Parameter<>(
        key,
        "",
        String.class,
        choices.get(0),
        () -> "one of " + listed(choices),
        text -> text.toLowerCase(Locale.ROOT),
        choices::contains,
        description);
  }

  static Parameter<Boolean> flag(String key, boolean defaultValue, String description) {
    return new Parameter<>(
        key,
        "",
        Boolean.class,
        defaultValue,
        () -> "true or false",
        Parameter::parseFlag,
        value -> true,
        description);
  }

  public String key() {
    return key;
  }

  /** The unit of the value; empty for switches and choices. */
  public String unit() {
    return unit;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** The allowed values, in words. */
  public String range() {
    return range.get();
  }

  public String description() {
    return description;
  }

  @Override
  public String toString() {
    return key;
  }

  T cast(Object value) {
    return type.cast(value);
  }

  T parse(String text) {
    T value;
    try {
      value = parser.apply(text.strip());
    } catch (IllegalArgumentException e) {
      throw refusal(text);
    }
    if (!allowed.test(value)) {
      throw refusal(text);
    }
    return value;
  }

  T check(T value) {
    if (!allowed.test(value)) {
      throw refusal(value);
    }
    return value;
  }

  private DesignException refusal(Object value) {
    return new DesignException(key + " must be " + range() + ", not '" + value + "'");
  }

  /** Takes "4.0" too, as scripts and spreadsheets write it. */
  private static int parseWhole(String text) {
    return Integer.parseInt(text.replaceFirst("\\.0$", ""));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static String listed(List<?> choices) {
    return choices.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  private static boolean parseFlag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes", "1" -> true;
      case "false", "off", "no", "0" -> false;
      default -> throw new IllegalArgumentException(text);
    };
  }
}
