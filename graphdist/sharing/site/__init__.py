"""The static site: a second host for the fields, the lessons and the player, with Python in the browser.

`folder`, `runtime`, `packages`, `prebuilt` and `licences` write it. `visit`, `views` and `explore` run in its worker,
and `assets/site` is its page.
"""
