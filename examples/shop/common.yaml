# Values that both environments import.
namespace: shop
registry: registry.example.com/shop
logLevel: info
