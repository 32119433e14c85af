/** The graph by other means than queries: each resource at /rdf, and whole graphs at /data. */
@NullMarked
package org.talegraph.linkeddata;

import org.jspecify.annotations.NullMarked;
