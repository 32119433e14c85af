package org.talegraph.table;

import java.util.Map;

/**
 * What the rows of one table share.
 *
 * @param positions where each column of the kind stands, for those that the table has
 */
record Header(String file, TableKind kind, Map<String, Integer> positions) {}
