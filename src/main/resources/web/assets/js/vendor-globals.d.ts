/** The globals that the bundled libraries define. */

// biome-ignore lint/suspicious/noExplicitAny: their webjars ship no types
type Untyped = any;

declare const Yasgui: Untyped;
declare const SwaggerUIBundle: Untyped;
declare const L: Untyped;

declare const d3: Untyped;
