/**
 * The OpenAPI document: each feature's fragment in the resources, merged with the saved queries of
 * the current release.
 */
@NullMarked
package org.talegraph.openapi;

import org.jspecify.annotations.NullMarked;
