id: varela-example
profile: varela
title: Three invented letters
description: Invented for trying the profile. The people, places and letters never existed.
base: https://example.org/letters/
