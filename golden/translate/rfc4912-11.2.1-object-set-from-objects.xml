<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Rivers">

  <namedClass name="RIVER">
    <class>
      <optional>
        <objectField name="source" class="RIVER"/>
      </optional>
      <optional>
        <objectSetField name="Branches" class="RIVER"/>
      </optional>
    </class>
  </namedClass>

  <namedObject name="brook" class="RIVER">
    <object/>
  </namedObject>

  <namedObject name="stream" class="RIVER">
    <object>
      <field name="source" object="brook"/>
      <field name="Branches">
        <objectSet>
          <object ref="brook"/>
        </objectSet>
      </field>
    </object>
  </namedObject>

  <namedObjectSet name="Basin" class="RIVER">
    <objectSet>
      <object ref="stream"/>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="SetOfObject" class="RIVER">
    <objectSet>
      <objectSet>
        <fromObjects object="stream" fieldName="Branches"/>
      </objectSet>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="ObjectsOfSet" class="RIVER">
    <objectSet>
      <objectSet>
        <fromObjects objectSet="Basin" fieldName="source"/>
      </objectSet>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="Both" class="RIVER">
    <objectSet>
      <union>
        <objectSet>
          <fromObjects objectSet="Basin" fieldName="Branches"/>
        </objectSet>
        <objectSet>
          <fromObjects object="stream" fieldName="Branches"/>
        </objectSet>
      </union>
    </objectSet>
  </namedObjectSet>

</asnx:module>
