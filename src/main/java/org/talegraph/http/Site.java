package org.talegraph.http;

import org.talegraph.access.Passes;
import org.talegraph.access.Tokens;
import org.talegraph.site.OwnSite;
import org.talegraph.store.Store;

/** What every request shares. */
record Site(
    Store store, Tokens tokens, Passes passes, OwnSite own, AnswerCache cache, Proxies proxies) {}
