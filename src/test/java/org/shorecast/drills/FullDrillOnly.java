package org.shorecast.drills;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Too slow for every test run. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "drills", matches = "all", disabledReason = "run by scripts/drill")
@interface FullDrillOnly {}
