/**
 * What every page shares: templates, the layout with its Content-Security-Policy, and the scripts,
 * styles and fonts.
 */
@NullMarked
package org.talegraph.web.page;

import org.jspecify.annotations.NullMarked;
