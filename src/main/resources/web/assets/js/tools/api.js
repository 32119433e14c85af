/** The API page: Swagger UI on this server's OpenAPI file. */

import { authorization, get } from "../api.js";
import { byId, element } from "../dom.js";
import { load } from "../states.js";

load(byId("api"), async () => {
  const domNode = element("div", []);
  SwaggerUIBundle({
    domNode,
    spec: await get("/openapi.json"),
    validatorUrl: null,
    deepLinking: true,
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
