id: custodians-example
profile: custodians
title: Invented custodians
description: Invented for trying the profile. The institutions, sources and scores never existed.
base: https://example.org/custodians/
