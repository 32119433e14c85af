package org.talegraph;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** A test of about a minute, which runs only where {@code CI} is {@code true}. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(named = "CI", matches = "true", disabledReason = "Runs with CI=true")
public @interface Slow {}
