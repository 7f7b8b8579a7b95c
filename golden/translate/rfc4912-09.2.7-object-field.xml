<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Bands">

  <namedClass name="PLAYER">
    <class>
      <valueField name="chair" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedObject name="leader" class="PLAYER">
    <object>
      <field name="chair" literalValue="1"/>
    </object>
  </namedObject>

  <namedClass name="BAND">
    <class>
      <objectField name="drums" class="PLAYER"/>
      <optional>
        <objectField name="score" class="asnx:TYPE-IDENTIFIER"/>
      </optional>
      <optional>
        <objectField name="horn" class="PLAYER"/>
        <default object="leader"/>
      </optional>
      <optional>
        <objectField name="tuba" class="PLAYER"/>
        <default>
          <object>
            <field name="chair" literalValue="9"/>
          </object>
        </default>
      </optional>
    </class>
  </namedClass>

</asnx:module>
