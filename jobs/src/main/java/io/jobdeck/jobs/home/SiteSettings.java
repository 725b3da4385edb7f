package io.jobdeck.jobs.home;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jobdeck.workfiles.codepage.CodePage;
import io.jobdeck.workfiles.settings.Settings;
import io.jobdeck.workfiles.text.InputException;
import io.jobdeck.workfiles.text.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.ClassPathResource;

/** Gathers the settings from Boot property sources: the bundled defaults, the home, a file, the environment. */
public final class SiteSettings {
    /** Where the parts of Boot's {@code spring.datasource} stand among the settings. */
    public static final String DATASOURCE = "spring.datasource.";

    private static final String PREFIX = "jobdeck.";
    private static final String DEFAULTS = "jobdeck defaults";
    private static final Pattern LIST_ITEM = Pattern.compile("(.*)\\[\\d+]");
    private static final Map<String, String> BUNDLED = Map.copyOf(flatten(bundled()));

    private SiteSettings() {}

    /** The settings of the command line, with those of a {@code --config} file if there is one. */
    public static Settings read(Path home, @Nullable Path config) {
        ConfigurableEnvironment environment = new StandardEnvironment();
        if (config != null) {
            load(config).forEach(environment.getPropertySources()::addLast);
        }
        return read(home, environment);
    }

    /** The settings of an environment, above those in the home's application.yml. */
    public static Settings read(Path home, ConfigurableEnvironment environment) {
        ConfigurableEnvironment all = new AbstractEnvironment() {};
        environment.getPropertySources().forEach(all.getPropertySources()::addLast);
        Path own = home.resolve("application.yml");
        if (Files.exists(own)) {
            load(own).stream()
                    .filter(source -> !all.getPropertySources().contains(source.getName()))
                    .forEach(all.getPropertySources()::addLast);
        }
        return settingsOf(all);
    }

    /** The home that a {@code --config} file names. */
    public static Optional<Path> homeIn(Path config) {
        return load(config).stream()
                .map(source -> Objects.toString(source.getProperty(PREFIX + "home"), ""))
                .filter(home -> !home.isBlank())
                .findFirst()
                .map(home -> Path.of(new StandardEnvironment().resolvePlaceholders(home)));
    }

    /** The bundled defaults alone. */
    public static Settings defaults() {
        return settingsOf(new AbstractEnvironment() {});
    }

    /** The listed spelling of a setting's name. One that is not among the defaults is refused. */
    public static String requireKnown(String name, Settings defaults) {
        return new SettingNames(defaults.values().keySet()).canonical(name, "settings");
    }

    /** A name that jobdeck does not know is refused, since it is most likely a slip. */
    private static Settings settingsOf(ConfigurableEnvironment environment) {
        Map<String, String> values = new TreeMap<>(BUNDLED);
        SettingNames known = new SettingNames(values.keySet());
        List<PropertySource<?>> lowestFirst =
                new ArrayList<>(environment.getPropertySources().stream().toList());
        Collections.reverse(lowestFirst);
        for (PropertySource<?> source : lowestFirst) {
            flatten(source).forEach((name, value) -> values.put(known.canonical(name, source.getName()), value));
            if (source.getName().equals(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)) {
                values.replaceAll((name, value) -> variable(source, name).orElse(value));
            }
        }
        values.replaceAll((name, value) -> environment.resolvePlaceholders(value));
        for (String part : List.of("url", "username", "password")) {
            values.put(DATASOURCE + part, environment.getProperty(DATASOURCE + part, ""));
        }
        return new Settings(values);
    }

    /** Boot takes both JOBDECK_CODE_PAGE and JOBDECK_CODEPAGE. */
    private static Optional<String> variable(PropertySource<?> variables, String name) {
        return Stream.of(name, name.replace("-", ""))
                .map(spelling -> variables.getProperty(PREFIX + spelling))
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .findFirst();
    }

    private static Map<String, String> flatten(PropertySource<?> source) {
        Map<String, String> values = new TreeMap<>();
        if (source instanceof EnumerablePropertySource<?> enumerable) {
            for (String key : enumerable.getPropertyNames()) {
                if (key.startsWith(PREFIX)) {
                    Matcher item = LIST_ITEM.matcher(key);
                    String name = (item.matches() ? item.group(1) : key).substring(PREFIX.length());
                    String value = Objects.toString(source.getProperty(key), "");
                    values.merge(
                            name, item.matches() ? Settings.listItem(value) : value, (list, next) -> list + "," + next);
                }
            }
        }
        return values;
    }

    private static List<PropertySource<?>> load(Path file) {
        List<PropertySource<?>> documents = YamlSettings.load(
                file.toString(), SourceText.read(file, CodePage.DEFAULT).text());
        List<String> names = documents.stream()
                .flatMap(source -> Arrays.stream(((EnumerablePropertySource<?>) source).getPropertyNames()))
                .filter(name -> !name.isEmpty())
                .toList();
        // Other names may serve as placeholders, or belong to an application that shares the file.
        if (!names.isEmpty() && names.stream().noneMatch(name -> name.matches("(jobdeck|spring)(\\..*)?"))) {
            throw new InputException(file + " sets nothing: " + names.get(0) + " must stand below 'jobdeck:'");
        }
        return documents;
    }

    private static PropertySource<?> bundled() {
        try {
            return YamlSettings.load(
                            DEFAULTS, new ClassPathResource("io/jobdeck/application.yml").getContentAsString(UTF_8))
                    .get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
