<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:p="urn:example:paddock"
             name="Stables">

  <import name="Paddock" namespace="urn:example:paddock"/>

  <namedObject name="imported" class="p:HORSE" object="p:mare"/>

  <namedObject name="external" class="p:HORSE" object="p:mare"/>

  <namedObject name="local" class="p:HORSE" object="imported"/>

  <namedObject name="foal" class="p:HORSE">
    <object>
      <field name="dam" object="p:mare"/>
    </object>
  </namedObject>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:p="urn:example:paddock"
             name="Paddock"
             targetNamespace="urn:example:paddock"
             targetPrefix="p">

  <namedClass name="HORSE">
    <class>
      <optional>
        <objectField name="dam" class="p:HORSE"/>
      </optional>
    </class>
  </namedClass>

  <namedObject name="mare" class="p:HORSE">
    <object/>
  </namedObject>

</asnx:module>
</modules>
