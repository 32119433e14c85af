/**
 * The curator's routes: uploads and their jobs, activation, withdrawal, the audit log and backups.
 */
@NullMarked
package org.talegraph.admin;

import org.jspecify.annotations.NullMarked;
