/**
 * Pages that describe the resources of any model, driven by its profile. They are rendered on the
 * server, so that they can be cited and crawled.
 */
@NullMarked
package org.talegraph.web.resource;

import org.jspecify.annotations.NullMarked;
