/** What Talegraph tells people: findings about data, the one error family, and progress. */
@NullMarked
package org.talegraph.finding;

import org.jspecify.annotations.NullMarked;
