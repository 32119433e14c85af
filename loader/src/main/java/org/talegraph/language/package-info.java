/** What is known of languages and scripts. The facts are the files of knowledge/languages. */
@NullMarked
package org.talegraph.language;

import org.jspecify.annotations.NullMarked;
