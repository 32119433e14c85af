/** The globals that the YASGUI and Swagger UI bundles define. Neither webjar ships its types. */

// biome-ignore lint/suspicious/noExplicitAny: see above
type Untyped = any;

declare const Yasgui: Untyped;
declare const SwaggerUIBundle: Untyped;
