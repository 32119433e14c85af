/**
 * The web app: its routes, and the choice of page for each resource. The pages themselves are in
 * the packages below.
 */
@NullMarked
package org.talegraph.web;

import org.jspecify.annotations.NullMarked;
