/** What all routes share: routing, access, the leased release, negotiation, caching and errors. */
@NullMarked
package org.talegraph.http;

import org.jspecify.annotations.NullMarked;
