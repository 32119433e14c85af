/** What a curator is asked about dropped files, and the release.yaml that comes of the answers. */
@NullMarked
package org.talegraph.draft;

import org.jspecify.annotations.NullMarked;
