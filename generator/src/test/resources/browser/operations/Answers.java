package app;

/** Hands the results that Java got back to the recorder. */
final class Answers {
  private Answers() {}

  static int[] list(int... values) {
    return values;
  }

  static String[] names(String... values) {
    return values;
  }

  static void say(double value) {
    Data.number(value);
  }

  static void say(Object value) {
    if (value instanceof Object[] all) {
      say(all.length);
      for (Object one : all) {
        say(one);
      }
    } else if (value instanceof Boolean truth) {
      Data.truth(truth);
    } else if (value instanceof String text) {
      Data.text(text);
    } else {
      Data.object(value);
    }
  }

  static void say(int[] values) {
    say(values.length);
    for (int one : values) {
      say(one);
    }
  }

  static void say(float[] values) {
    say(values.length);
    for (float one : values) {
      say(one);
    }
  }

  static void say(boolean[] values) {
    say(values.length);
    for (boolean one : values) {
      say(one);
    }
  }
}
