/** The life of a message: drafts, revisions, cancellation, expiry and preview. */
@NullMarked
package org.shorecast.messages;

import org.jspecify.annotations.NullMarked;
