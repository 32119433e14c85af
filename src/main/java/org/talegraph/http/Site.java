package org.talegraph.http;

import java.util.Optional;
import org.talegraph.access.Tokens;
import org.talegraph.store.Store;

/** What every request shares. */
record Site(Store store, Tokens tokens, AnswerCache cache, Optional<PublicAddress> address) {}
