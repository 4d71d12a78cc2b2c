<?php
// Associative records, without type declarations: joining, grouping and sorting rows.

function loadCustomers($count)
{
    $countries = ['DE', 'FR', 'JP', 'BR', 'US', 'IN', 'NG'];
    $customers = [];
    for ($id = 1; $id <= $count; $id++) {
        $customers[] = ['id' => $id, 'name' => "Customer $id", 'country' => $countries[$id % 7], 'vip' => $id % 11 == 0];
    }
    return $customers;
}

function loadOrders($count, $customers)
{
    $orders = [];
    for ($id = 1; $id <= $count; $id++) {
        $order = [
            'id' => $id,
            'customer_id' => mt_rand(1, $customers),
            'status' => mt_rand(0, 9) ? 'paid' : 'cancelled',
            'lines' => [],
        ];
        for ($line = mt_rand(1, 4); $line > 0; $line--) {
            $order['lines'][] = ['sku' => 'SKU-' . mt_rand(1, 300), 'quantity' => mt_rand(1, 5), 'price' => mt_rand(100, 9999) / 100];
        }
        $orders[] = $order;
    }
    return $orders;
}

function withTotal($order, $customer)
{
    $order['total'] = 0;
    foreach ($order['lines'] as $line) {
        $order['total'] += $line['quantity'] * $line['price'];
    }
    if ($customer['vip']) {
        $order['total'] *= 0.9;
    }
    return $order;
}

function report($orders, $customers)
{
    $byId = array_column($customers, null, 'id');
    $countries = [];
    $products = [];
    $paid = [];
    foreach ($orders as $order) {
        if ($order['status'] != 'paid') {
            continue;
        }
        $customer = $byId[$order['customer_id']];
        $paid[] = $order = withTotal($order, $customer);
        $country = $customer['country'];
        if (!isset($countries[$country])) {
            $countries[$country] = ['orders' => 0, 'revenue' => 0, 'buyers' => []];
        }
        $countries[$country]['orders']++;
        $countries[$country]['revenue'] += $order['total'];
        $countries[$country]['buyers'][$customer['name']] = true;
        foreach ($order['lines'] as $line) {
            $products[$line['sku']] = ($products[$line['sku']] ?? 0) + $line['quantity'];
        }
    }
    foreach ($countries as &$summary) {
        $summary['buyers'] = count($summary['buyers']);
        $summary['revenue'] = round($summary['revenue'], 2);
    }
    unset($summary);
    ksort($countries);
    arsort($products);
    usort($paid, function ($a, $b) {
        return $b['total'] <=> $a['total'] ?: $a['id'] - $b['id'];
    });
    return ['countries' => $countries, 'products' => array_slice($products, 0, 5), 'largest' => $paid[0]['id']];
}

mt_srand(7);
$customers = loadCustomers(1000);
$digest = '';
for ($day = 0; $day < 24; $day++) {
    $digest = md5($digest . json_encode(report(loadOrders(5000, 1000), $customers)));
}
echo $digest, "\n";
