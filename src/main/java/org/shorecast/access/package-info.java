/** Who may do what: users, API keys, sign-in and the audit trail. */
@NullMarked
package org.shorecast.access;

import org.jspecify.annotations.NullMarked;
