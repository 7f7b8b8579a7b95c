<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Families">

  <namedClass name="PERSON">
    <class>
      <optional>
        <objectField name="mother" class="PERSON"/>
      </optional>
    </class>
  </namedClass>

  <namedObject name="child" class="PERSON">
    <object>
      <field name="mother">
        <object>
          <field name="mother">
            <object/>
          </field>
        </object>
      </field>
    </object>
  </namedObject>

  <namedObject name="mother" class="PERSON">
    <object>
      <fromObjects object="child" fieldName="mother"/>
    </object>
  </namedObject>

  <namedObject name="grandmother" class="PERSON">
    <object>
      <fromObjects object="child" fieldName="mother/mother"/>
    </object>
  </namedObject>

  <namedObject name="sibling" class="PERSON">
    <object>
      <field name="mother">
        <object>
          <fromObjects object="child" fieldName="mother"/>
        </object>
      </field>
    </object>
  </namedObject>

</asnx:module>
