<?php
namespace Depot;

class Overweight extends \DomainException {}
