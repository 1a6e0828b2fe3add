import com.google.gson.Gson;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.UnaryOperator;
import org.springframework.scheduling.support.CronExpression;

/** Lists when Quartz or Spring fires each line. */
public final class Driver {
  private record Question(String dialect, String cron, String timezone, String from, String to) {}

  private Driver() {}

  private static UnaryOperator<Instant> quartz(String line, ZoneId zone) throws ParseException {
    var expression = new org.quartz.CronExpression(line);
    expression.setTimeZone(TimeZone.getTimeZone(zone));
    return after -> {
      Date next = expression.getNextValidTimeAfter(Date.from(after));
      return next == null ? null : next.toInstant();
    };
  }

  private static UnaryOperator<Instant> spring(String line, ZoneId zone) {
    var expression = CronExpression.parse(line);
    return after -> {
      ZonedDateTime next = expression.next(after.atZone(zone));
      return next == null ? null : next.toInstant();
    };
  }

  /** Seconds after the start, or null for a line that is refused. */
  private static List<Long> fires(Question asked) {
    ZoneId zone = ZoneId.of(asked.timezone());
    UnaryOperator<Instant> next;
    try {
      next = asked.dialect().equals("quartz") ? quartz(asked.cron(), zone) : spring(asked.cron(), zone);
    } catch (ParseException | IllegalArgumentException refused) {
      return null;
    }
    Instant from = Instant.parse(asked.from());
    Instant to = Instant.parse(asked.to());
    List<Long> found = new ArrayList<>();
    for (Instant at = next.apply(from.minusSeconds(1)); at != null && at.isBefore(to); at = next.apply(at)) {
      found.add(at.getEpochSecond() - from.getEpochSecond());
    }
    return found;
  }

  private static String jarOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().getPath().replaceAll(".*/|\\.jar$", "");
  }

  public static void main(String[] args) {
    Gson json = new Gson();
    Question[] questions = json.fromJson(new InputStreamReader(System.in, StandardCharsets.UTF_8), Question[].class);
    String version = jarOf(org.quartz.CronExpression.class) + ", " + jarOf(CronExpression.class);
    var answers = Arrays.stream(questions).map(Driver::fires).toList();
    System.out.println(json.toJson(Map.of("version", version, "answers", answers)));
  }
}
