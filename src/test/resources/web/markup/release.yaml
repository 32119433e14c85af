# Invented. Every text holds markup, which the web app must show as text.
id: markup
base: https://example.org/markup/
title: <i class="injected">Title</i>
description: <i class="injected">About</i>
publisher: <i class="injected">Publisher</i>
license: javascript:alert(1)
