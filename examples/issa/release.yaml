id: issa-example
profile: issa
title: Two invented documents
description: Invented for trying the profile. The documents, authors and scores never existed.
base: https://example.org/articles/
