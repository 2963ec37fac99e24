package org.shorecast.sites;

/** Published after a site's settings or readings were committed, and after it was deleted. */
public record SiteChanged(String siteId) {}
