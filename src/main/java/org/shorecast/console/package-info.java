/** What only the console needs: its pages, templates, chart layers and exports. */
@NullMarked
package org.shorecast.console;

import org.jspecify.annotations.NullMarked;
