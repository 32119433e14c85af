/** What harvesters and crawlers read: OAI-PMH with the history of each record, and sitemaps. */
@NullMarked
package org.talegraph.harvest;

import org.jspecify.annotations.NullMarked;
