/** Who may do what: roles, named tokens and their hashed storage. */
@NullMarked
package org.talegraph.access;

import org.jspecify.annotations.NullMarked;
