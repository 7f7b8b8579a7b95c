<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:ns1="urn:example:pasture"
             name="Herds">

  <import name="Pasture" namespace="urn:example:pasture"/>

  <namedObjectSet name="Imported" class="ns1:COW" objectSet="ns1:Dairy"/>

  <namedObjectSet name="External" class="ns1:COW" objectSet="ns1:Dairy"/>

  <namedObjectSet name="Elements" class="ns1:COW">
    <objectSet>
      <union>
        <objectSet ref="Imported"/>
        <objectSet ref="ns1:Dairy"/>
      </union>
    </objectSet>
  </namedObjectSet>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:pasture"
             name="Pasture"
             targetNamespace="urn:example:pasture">

  <namedClass name="COW">
    <class>
      <valueField name="tag" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedObjectSet name="Dairy" class="tns:COW">
    <objectSet>
      <extension/>
    </objectSet>
  </namedObjectSet>

</asnx:module>
</modules>
