/** The API page: Swagger UI on this server's OpenAPI file. */

import { authorization, get } from "../api.js";
import { byId, element } from "../dom.js";
import { load } from "../states.js";

load(byId("api"), async () => {
  const domNode = element("div", []);
  new MutationObserver(() => makeAccessible(domNode)).observe(domNode, {
    childList: true,
    subtree: true,
  });
  SwaggerUIBundle({
    domNode,
    spec: await get("/openapi.json"),
    validatorUrl: null,
    syntaxHighlight: false,
    tryItOutEnabled: true,
    defaultModelsExpandDepth: -1,
    requestInterceptor: withToken,
  });
  return domNode;
});

/** @param {{url: string, headers: Record<string, string>}} call */
function withToken(call) {
  if (new URL(call.url, location.href).origin === location.origin) {
    call.headers = { ...authorization(), ...call.headers };
  }
  return call;
}

/**
 * Swagger UI leaves its fields and some buttons without names, and its scrolling boxes out of the keyboard's reach.
 * @param {HTMLElement} view
 */
function makeAccessible(view) {
  for (const field of view.querySelectorAll(":is(input, select, textarea):not([aria-label])")) {
    const parameter = field.closest("[data-param-name], [data-property-name]");
    const name =
      parameter?.getAttribute("data-param-name") ?? parameter?.getAttribute("data-property-name");
    field.setAttribute("aria-label", name ?? "Request body");
  }
  for (const button of view.querySelectorAll(".copy-to-clipboard button:not([aria-label])")) {
    button.setAttribute("aria-label", "Copy");
  }
  for (const box of view.querySelectorAll("pre:not([tabindex])")) {
    box.setAttribute("tabindex", "0");
  }
  for (const title of view.querySelectorAll(":is(h3, h4, h5):not([aria-level])")) {
    // Its outline starts one level too deep.
    title.setAttribute("aria-level", `${Number(title.tagName.at(-1)) - 1}`);
  }
}
