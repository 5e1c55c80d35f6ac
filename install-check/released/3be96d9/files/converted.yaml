# The shop.
name: shop # public
mode: 0o644
hosts:
  - a # first
  - b # last

db:
  # Seconds.
  wait: 1.5
  pool:
    size: 10 # at most
  #
# The end.
