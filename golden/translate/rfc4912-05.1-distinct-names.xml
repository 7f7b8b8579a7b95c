<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:ns1="urn:example:quarry"
             name="Kiln">

  <import name="Pottery"/>
  <import name="Quarry" namespace="urn:example:quarry"/>

  <namedClass name="HEAT-2" class="HEAT"/>

  <namedType name="Clay-2" type="ns1:Clay"/>

  <namedObject name="fired" class="HEAT" object="glaze"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Pottery">

  <namedClass name="HEAT">
    <class>
      <valueField name="degrees" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedObject name="glaze" class="HEAT">
    <object>
      <field name="degrees" literalValue="900"/>
    </object>
  </namedObject>

  <namedType name="Clay" type="asnx:BOOLEAN"/>

  <namedObjectSet name="Firings" class="HEAT">
    <objectSet>
      <object ref="glaze"/>
    </objectSet>
  </namedObjectSet>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Workshop">

  <namedType name="HEAT" type="asnx:INTEGER"/>

  <namedValue name="glaze" type="HEAT" literalValue="1"/>

  <namedValueSet name="Firings" type="asnx:INTEGER">
    <valueSet>
      <literalValue>2</literalValue>
    </valueSet>
  </namedValueSet>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:quarry"
             name="Quarry"
             targetNamespace="urn:example:quarry">

  <namedType name="Clay" type="asnx:NULL"/>

</asnx:module>
</modules>
