package org.talegraph.store;

import java.util.List;
import org.talegraph.finding.Finding;
import org.talegraph.source.ReleaseId;

/**
 * What making a stored release current has done.
 *
 * @param restricted the earlier releases that it closed to the public
 * @param findings the restrictions that it lifts, and what other releases still show
 */
public record Activation(ReleaseId current, List<ReleaseId> restricted, List<Finding> findings) {}
